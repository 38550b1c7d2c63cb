<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="job_sheet">
        <t t-call="web.html_container">
            <t t-foreach="docs" t-as="repair">
                <t t-call="web.external_layout">
                    <div class="page">
                        <h2 t-field="repair.item_id"/>
                        <p t-field="repair.name"/>
                        <p>Due on <span t-field="repair.date_end"/></p>
                        <ul>
                            <li t-foreach="repair.repairer_ids" t-as="who" t-out="who.name"/>
                        </ul>
                    </div>
                </t>
            </t>
        </t>
    </template>

    <record id="job_sheet_action" model="ir.actions.report">
        <field name="name">Job Sheet</field>
        <field name="model">lending.repair</field>
        <field name="report_type">qweb-pdf</field>
        <field name="report_name">lending_repair.job_sheet</field>
        <field name="binding_model_id" ref="model_lending_repair"/>
        <field name="binding_type">report</field>
    </record>
</odoo>
