<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_repair_postpone_view_form" model="ir.ui.view">
        <field name="name">lending.repair.postpone.view.form</field>
        <field name="model">lending.repair.postpone</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="repair_ids" widget="many2many_tags"/>
                    <field name="days"/>
                </group>
                <footer>
                    <button name="action_postpone" type="object" string="Postpone"
                            class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="lending_repair_postpone_action" model="ir.actions.act_window">
        <field name="name">Postpone</field>
        <field name="res_model">lending.repair.postpone</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="binding_model_id" ref="model_lending_repair"/>
    </record>
</odoo>
