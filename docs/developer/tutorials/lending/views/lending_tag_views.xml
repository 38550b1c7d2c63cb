<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_tag_action" model="ir.actions.act_window">
        <field name="name">Tags</field>
        <field name="res_model">lending.tag</field>
        <field name="view_mode">tree,form</field>
    </record>
</odoo>
