<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_loan_view_tree" model="ir.ui.view">
        <field name="name">lending.loan.view.tree</field>
        <field name="model">lending.loan</field>
        <field name="arch" type="xml">
            <tree>
                <field name="item_id"/>
                <field name="borrower_id"/>
                <field name="date_due"/>
                <field name="state"/>
            </tree>
        </field>
    </record>

    <record id="lending_loan_view_form" model="ir.ui.view">
        <field name="name">lending.loan.view.form</field>
        <field name="model">lending.loan</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_check_out" type="object" string="Check Out"
                            class="btn-primary" invisible="state != 'reserved'"/>
                    <button name="action_check_in" type="object" string="Check In"
                            class="btn-primary" invisible="state != 'out'"/>
                    <button name="action_cancel" type="object" string="Cancel"
                            confirm="Cancel this reservation?" invisible="state != 'reserved'"/>
                    <button name="action_report_lost" type="object" string="Report Lost"
                            confirm="Archive this item as lost?" invisible="state != 'out'"/>
                    <field name="state" widget="statusbar"
                           statusbar_visible="reserved,out,returned"/>
                </header>
                <sheet>
                    <group>
                        <field name="item_id" readonly="state != 'reserved'"/>
                        <field name="borrower_id"/>
                        <field name="clerk_id"/>
                        <field name="date_out"/>
                        <field name="date_due"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="lending_loan_action" model="ir.actions.act_window">
        <field name="name">Loans</field>
        <field name="res_model">lending.loan</field>
        <field name="view_mode">tree,form</field>
    </record>

    <record id="lending_loan_action_new" model="ir.actions.act_window">
        <field name="name">Reserve</field>
        <field name="res_model">lending.loan</field>
        <field name="view_mode">form</field>
        <field name="context">{'default_item_id': active_id}</field>
    </record>
</odoo>
