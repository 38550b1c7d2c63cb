<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="item_drill" model="lending.item">
        <field name="name">Cordless drill</field>
        <field name="asset_code">T-014</field>
        <field name="loan_days">3</field>
        <field name="category_id" ref="category_tool"/>
    </record>

    <record id="partner_theatre" model="res.partner">
        <field name="name">Example Street Theatre</field>
        <field name="country_id" model="res.country" search="[('code', '=', 'IE')]"/>
    </record>

    <record id="loan_drill_past" model="lending.loan">
        <field name="item_id" ref="item_drill"/>
        <field name="borrower_id" ref="partner_theatre"/>
        <field name="state">returned</field>
        <field name="date_out" eval="(datetime.now() - timedelta(days=30)).date()"/>
        <field name="date_due" eval="(datetime.now() - timedelta(days=27)).date()"/>
    </record>

    <record id="item_camera" model="lending.item">
        <field name="name">Video camera</field>
        <field name="category_id" ref="category_camera"/>
        <field name="tag_ids" eval="[Command.set([ref('tag_fragile'), ref('tag_battery')])]"/>
        <field name="loan_ids" eval="[
            Command.create({'borrower_id': ref('partner_theatre'), 'clerk_id': False}),
        ]"/>
    </record>

    <record id="loan_drill_current" model="lending.loan">
        <field name="item_id" ref="item_drill"/>
        <field name="borrower_id" ref="partner_theatre"/>
        <field name="clerk_id" ref="base.user_admin"/>
    </record>

    <function model="lending.loan" name="action_check_out">
        <value eval="[ref('loan_drill_current')]"/>
    </function>
</odoo>
