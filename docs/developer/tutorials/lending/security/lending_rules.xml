<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_loan_rule_clerk" model="ir.rule">
        <field name="name">Loans: clerks change their own and unassigned ones</field>
        <field name="model_id" ref="model_lending_loan"/>
        <field name="groups" eval="[Command.link(ref('lending_group_clerk'))]"/>
        <field name="perm_read" eval="False"/>
        <field name="domain_force">[('clerk_id', 'in', [user.id, False])]</field>
    </record>

    <record id="lending_loan_rule_manager" model="ir.rule">
        <field name="name">Loans: managers change all</field>
        <field name="model_id" ref="model_lending_loan"/>
        <field name="groups" eval="[Command.link(ref('lending_group_manager'))]"/>
        <field name="domain_force">[(1, '=', 1)]</field>
    </record>

    <record id="lending_item_rule_company" model="ir.rule">
        <field name="name">Items: own companies only</field>
        <field name="model_id" ref="model_lending_item"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="lending_loan_rule_company" model="ir.rule">
        <field name="name">Loans: own companies only</field>
        <field name="model_id" ref="model_lending_loan"/>
        <field name="domain_force">[('item_id.company_id', 'in', company_ids)]</field>
    </record>
</odoo>
