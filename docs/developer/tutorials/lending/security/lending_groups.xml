<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_group_clerk" model="res.groups">
        <field name="name">Clerk</field>
        <field name="category_id" ref="base.module_category_services_lending"/>
        <field name="implied_ids" eval="[Command.link(ref('base.group_user'))]"/>
    </record>

    <record id="lending_group_manager" model="res.groups">
        <field name="name">Manager</field>
        <field name="category_id" ref="base.module_category_services_lending"/>
        <field name="implied_ids" eval="[Command.link(ref('lending_group_clerk'))]"/>
        <field name="users" eval="[Command.link(ref('base.user_admin'))]"/>
    </record>
</odoo>
