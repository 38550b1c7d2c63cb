<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="tag_fragile" model="lending.tag">
        <field name="name">Fragile</field>
    </record>

    <record id="tag_battery" model="lending.tag">
        <field name="name">Needs charging</field>
    </record>
</odoo>
