<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_category_view_tree" model="ir.ui.view">
        <field name="name">lending.category.view.tree</field>
        <field name="model">lending.category</field>
        <field name="arch" type="xml">
            <tree editable="bottom">
                <field name="name"/>
            </tree>
        </field>
    </record>

    <record id="lending_category_action" model="ir.actions.act_window">
        <field name="name">Categories</field>
        <field name="res_model">lending.category</field>
        <field name="view_mode">tree</field>
    </record>
</odoo>
