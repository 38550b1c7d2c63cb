<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="field_wish_vote_count" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_vote_count</field>
        <field name="field_description">Supporters</field>
        <field name="ttype">integer</field>
        <field name="readonly" eval="True"/>
        <field name="depends">x_vote_ids.x_voter_id</field>
        <field name="compute"><![CDATA[
for wish in self:
    wish["x_vote_count"] = len(wish.x_vote_ids.x_voter_id)
]]></field>
    </record>

    <record id="field_wish_email" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_email</field>
        <field name="field_description">Email</field>
        <field name="ttype">char</field>
        <field name="related">x_requester_id.email</field>
        <field name="readonly" eval="True"/>
        <field name="store" eval="False"/>
    </record>
</odoo>
