<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_repair_rule_delete" model="ir.rule">
        <field name="name">Repairs: delete only before work starts</field>
        <field name="model_id" ref="model_lending_repair"/>
        <field name="groups" eval="[Command.link(ref('lending.lending_group_manager'))]"/>
        <field name="domain_force">[('hours_spent', 'in', [0, False])]</field>
        <field name="perm_create" eval="False"/>
        <field name="perm_read" eval="False"/>
        <field name="perm_write" eval="False"/>
    </record>

    <record id="lending_repair_rule_company" model="ir.rule">
        <field name="name">Repairs: own companies only</field>
        <field name="model_id" ref="model_lending_repair"/>
        <field name="domain_force">[('item_id.company_id', 'in', company_ids)]</field>
    </record>
</odoo>
