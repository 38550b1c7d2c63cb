<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="lending_repair_view_calendar" model="ir.ui.view">
        <field name="name">lending.repair.view.calendar</field>
        <field name="model">lending.repair</field>
        <field name="arch" type="xml">
            <calendar date_start="date_start" date_stop="date_end" color="user_id" mode="month">
                <field name="item_id"/>
            </calendar>
        </field>
    </record>

    <record id="lending_repair_view_graph" model="ir.ui.view">
        <field name="name">lending.repair.view.graph</field>
        <field name="model">lending.repair</field>
        <field name="arch" type="xml">
            <graph type="bar">
                <field name="item_id"/>
                <field name="hours_spent" type="measure"/>
            </graph>
        </field>
    </record>

    <record id="lending_repair_view_kanban" model="ir.ui.view">
        <field name="name">lending.repair.view.kanban</field>
        <field name="model">lending.repair</field>
        <field name="arch" type="xml">
            <kanban default_group_by="user_id">
                <templates>
                    <t t-name="kanban-box">
                        <div class="oe_kanban_global_click">
                            <strong><field name="name"/></strong>
                            <div><field name="item_id"/></div>
                        </div>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>
</odoo>
