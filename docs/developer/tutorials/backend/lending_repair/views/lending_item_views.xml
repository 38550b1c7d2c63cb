<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_item_view_form" model="ir.ui.view">
        <field name="name">lending.item.view.form.inherit.lending_repair</field>
        <field name="model">lending.item</field>
        <field name="inherit_id" ref="lending.lending_item_view_form"/>
        <field name="arch" type="xml">
            <xpath expr="//page[@name='loans']" position="after">
                <page name="repairs" string="Repairs">
                    <field name="repair_ids"/>
                    <field name="service_notes" placeholder="How to look after this item"/>
                </page>
            </xpath>
        </field>
    </record>
</odoo>
