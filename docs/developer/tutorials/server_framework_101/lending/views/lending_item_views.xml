<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_item_view_tree" model="ir.ui.view">
        <field name="name">lending.item.view.tree</field>
        <field name="model">lending.item</field>
        <field name="arch" type="xml">
            <tree>
                <field name="name"/>
                <field name="asset_code"/>
            </tree>
        </field>
    </record>

    <record id="lending_item_view_form" model="ir.ui.view">
        <field name="name">lending.item.view.form</field>
        <field name="model">lending.item</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <field name="name"/>
                        <field name="asset_code"/>
                        <field name="loan_days"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="lending_item_action" model="ir.actions.act_window">
        <field name="name">Items</field>
        <field name="res_model">lending.item</field>
        <field name="view_mode">tree,form</field>
    </record>
</odoo>
