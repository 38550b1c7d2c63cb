<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_repair_action" model="ir.actions.act_window">
        <field name="name">Repairs</field>
        <field name="res_model">lending.repair</field>
        <field name="view_mode">tree,form,calendar,graph,kanban</field>
        <field name="context">{'search_default_mine': True}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No repairs to show</p>
            <p>Report a fault, or remove the filter to see those of your colleagues.</p>
        </field>
    </record>

    <menuitem id="lending_repair_menu" parent="lending.lending_menu_root"
              action="lending_repair_action" sequence="30"/>
</odoo>
