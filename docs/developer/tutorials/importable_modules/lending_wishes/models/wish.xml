<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="model_wish" model="ir.model">
        <field name="name">Equipment Wish</field>
        <field name="model">x_lending.wish</field>
    </record>

    <record id="field_wish_name" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_name</field>
        <field name="field_description">Equipment</field>
        <field name="ttype">char</field>
        <field name="required" eval="True"/>
    </record>

    <record id="field_wish_state" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_state</field>
        <field name="field_description">Status</field>
        <field name="ttype">selection</field>
    </record>

    <record id="selection_wish_open" model="ir.model.fields.selection">
        <field name="field_id" ref="field_wish_state"/>
        <field name="value">open</field>
        <field name="name">Open</field>
        <field name="sequence">1</field>
    </record>

    <record id="selection_wish_approved" model="ir.model.fields.selection">
        <field name="field_id" ref="field_wish_state"/>
        <field name="value">approved</field>
        <field name="name">Approved</field>
        <field name="sequence">2</field>
    </record>

    <record id="default_wish_state" model="ir.default">
        <field name="field_id" ref="field_wish_state"/>
        <field name="json_value">"open"</field>
    </record>
</odoo>
