<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="repair_drill_chuck" model="lending.repair">
        <field name="name">Chuck slips</field>
        <field name="item_id" ref="lending.item_drill"/>
        <field name="user_id" ref="base.user_admin"/>
        <field name="hours_planned">2</field>
    </record>

    <record id="lending.item_drill" model="lending.item">
        <field name="service_notes">Grease the gearbox once a year.</field>
    </record>
</odoo>
