<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_repair_view_tree" model="ir.ui.view">
        <field name="name">lending.repair.view.tree</field>
        <field name="model">lending.repair</field>
        <field name="arch" type="xml">
            <tree decoration-danger="hours_spent > hours_planned"
                  decoration-muted="date_start > today">
                <field name="name"/>
                <field name="item_id"/>
                <field name="date_start"/>
                <field name="hours_planned"/>
                <field name="hours_spent"/>
                <field name="progress" widget="progressbar"/>
            </tree>
        </field>
    </record>

    <record id="lending_repair_view_form" model="ir.ui.view">
        <field name="name">lending.repair.view.form</field>
        <field name="model">lending.repair</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <h1><field name="name" placeholder="What is wrong?"/></h1>
                    <group>
                        <group string="Job">
                            <field name="item_id"/>
                            <field name="user_id"/>
                            <field name="repairer_ids" widget="many2many_tags"/>
                        </group>
                        <group string="Time">
                            <field name="date_start"/>
                            <field name="date_end"/>
                            <field name="hours_planned"/>
                            <field name="hours_spent"/>
                            <field name="progress" widget="progressbar"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="findings" string="Findings">
                            <field name="description"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="lending_repair_view_search" model="ir.ui.view">
        <field name="name">lending.repair.view.search</field>
        <field name="model">lending.repair</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"
                       filter_domain="['|', ('name', 'ilike', self), ('description', 'ilike', self)]"/>
                <field name="item_id"/>
                <filter name="mine" string="My Repairs" domain="[('user_id', '=', uid)]"/>
                <filter name="by_item" string="Item" context="{'group_by': 'item_id'}"/>
            </search>
        </field>
    </record>
</odoo>
