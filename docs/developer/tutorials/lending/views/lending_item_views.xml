<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_item_view_tree" model="ir.ui.view">
        <field name="name">lending.item.view.tree</field>
        <field name="model">lending.item</field>
        <field name="arch" type="xml">
            <tree>
                <field name="name"/>
                <field name="asset_code"/>
                <field name="category_id"/>
                <field name="tag_ids" widget="many2many_tags"/>
                <field name="is_out"/>
            </tree>
        </field>
    </record>

    <record id="lending_item_view_form" model="ir.ui.view">
        <field name="name">lending.item.view.form</field>
        <field name="model">lending.item</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="%(lending_loan_action_new)d" type="action" string="Reserve"/>
                </header>
                <sheet>
                    <group>
                        <field name="name"/>
                        <field name="asset_code"/>
                        <field name="loan_days"/>
                        <field name="category_id"/>
                        <field name="tag_ids" widget="many2many_tags"/>
                        <field name="purchase_price"/>
                        <field name="company_id" groups="base.group_multi_company"/>
                    </group>
                    <notebook>
                        <page name="loans" string="Loans">
                            <field name="loan_ids">
                                <tree editable="bottom" delete="0">
                                    <field name="borrower_id"/>
                                    <field name="date_due"/>
                                    <field name="state" readonly="1"/>
                                    <button name="action_check_out" type="object"
                                            icon="fa-sign-out" title="Check Out"
                                            invisible="state != 'reserved'"/>
                                    <button name="action_check_in" type="object"
                                            icon="fa-sign-in" title="Check In"
                                            invisible="state != 'out'"/>
                                </tree>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="lending_item_view_search" model="ir.ui.view">
        <field name="name">lending.item.view.search</field>
        <field name="model">lending.item</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="category_id"/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="lending_item_action" model="ir.actions.act_window">
        <field name="name">Items</field>
        <field name="res_model">lending.item</field>
        <field name="view_mode">tree,form</field>
    </record>
</odoo>
