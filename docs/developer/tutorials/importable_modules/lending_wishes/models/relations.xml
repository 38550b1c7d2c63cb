<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="field_wish_requester" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_requester_id</field>
        <field name="field_description">Suggested By</field>
        <field name="ttype">many2one</field>
        <field name="relation">res.partner</field>
    </record>

    <record id="field_wish_suppliers" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_supplier_ids</field>
        <field name="field_description">Possible Suppliers</field>
        <field name="ttype">many2many</field>
        <field name="relation">res.partner</field>
    </record>

    <record id="model_vote" model="ir.model">
        <field name="name">Vote for a Wish</field>
        <field name="model">x_lending.vote</field>
    </record>

    <record id="field_vote_voter" model="ir.model.fields">
        <field name="model_id" ref="model_vote"/>
        <field name="name">x_voter_id</field>
        <field name="field_description">Voter</field>
        <field name="ttype">many2one</field>
        <field name="relation">res.partner</field>
    </record>

    <record id="field_vote_wish" model="ir.model.fields">
        <field name="model_id" ref="model_vote"/>
        <field name="name">x_wish_id</field>
        <field name="field_description">Wish</field>
        <field name="ttype">many2one</field>
        <field name="relation">x_lending.wish</field>
        <field name="required" eval="True"/>
        <field name="on_delete">cascade</field>
    </record>

    <record id="field_wish_votes" model="ir.model.fields">
        <field name="model_id" ref="model_wish"/>
        <field name="name">x_vote_ids</field>
        <field name="field_description">Votes</field>
        <field name="ttype">one2many</field>
        <field name="relation">x_lending.vote</field>
        <field name="relation_field">x_wish_id</field>
    </record>
</odoo>
