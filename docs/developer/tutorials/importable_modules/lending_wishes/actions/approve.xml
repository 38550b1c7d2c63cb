<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_approve" model="ir.actions.server">
        <field name="name">Approve</field>
        <field name="model_id" ref="model_wish"/>
        <field name="binding_model_id" ref="model_wish"/>
        <field name="binding_view_types">list,form</field>
        <field name="state">code</field>
        <field name="code"><![CDATA[
for wish in records:
    if wish.x_vote_count < 3:
        raise UserError(f"{wish.x_name} needs three supporters.")
records.write({"x_state": "approved"})
]]></field>
    </record>
</odoo>
