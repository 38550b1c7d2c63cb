<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="wish_view_form" model="ir.ui.view">
        <field name="name">x_lending.wish.view.form</field>
        <field name="model">x_lending.wish</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="%(action_approve)d" type="action" string="Approve"
                            invisible="x_state != 'open'"/>
                    <field name="x_state" widget="statusbar"/>
                </header>
                <sheet>
                    <group>
                        <field name="x_name"/>
                        <field name="x_requester_id"/>
                        <field name="x_email"/>
                        <field name="x_supplier_ids" widget="many2many_tags"/>
                        <field name="x_vote_count"/>
                    </group>
                    <field name="x_vote_ids">
                        <tree editable="bottom">
                            <field name="x_voter_id" required="1"/>
                        </tree>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="wish_action" model="ir.actions.act_window">
        <field name="name">Wishes</field>
        <field name="res_model">x_lending.wish</field>
        <field name="view_mode">tree,form</field>
    </record>

    <menuitem id="wish_menu_root" name="Wishes" action="wish_action"/>
</odoo>
