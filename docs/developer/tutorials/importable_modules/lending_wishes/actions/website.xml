<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_approved_wishes" model="ir.actions.server">
        <field name="name">Approved wishes as JSON</field>
        <field name="model_id" ref="model_wish"/>
        <field name="website_published" eval="True"/>
        <field name="website_path">wishes</field>
        <field name="groups_id" eval="[Command.set([
            ref('base.group_public'), ref('base.group_portal'), ref('base.group_user'),
        ])]"/>
        <field name="state">code</field>
        <field name="code"><![CDATA[
wishes = model.sudo().search_read([("x_state", "=", "approved")], ["x_name", "x_vote_count"])
response = request.make_json_response(wishes)
]]></field>
    </record>
</odoo>
