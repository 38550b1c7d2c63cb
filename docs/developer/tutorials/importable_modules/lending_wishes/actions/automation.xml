<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_withdraw_votes" model="ir.actions.server">
        <field name="name">Withdraw votes</field>
        <field name="model_id" ref="base.model_res_partner"/>
        <field name="state">code</field>
        <field name="code"><![CDATA[
env["x_lending.vote"].sudo().search([("x_voter_id", "in", records.ids)]).unlink()
]]></field>
    </record>

    <record id="automation_contact_archived" model="base.automation">
        <field name="name">Withdraw the votes of an archived contact</field>
        <field name="model_id" ref="base.model_res_partner"/>
        <field name="trigger">on_archive</field>
        <field name="trigger_field_ids" eval="[Command.link(ref('base.field_res_partner__active'))]"/>
        <field name="filter_domain">[('active', '=', False)]</field>
        <field name="action_server_ids" eval="[Command.link(ref('action_withdraw_votes'))]"/>
    </record>
</odoo>
