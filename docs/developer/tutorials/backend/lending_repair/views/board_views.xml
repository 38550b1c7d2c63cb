<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="workshop_board_view_form" model="ir.ui.view">
        <field name="name">board.board.view.form.workshop</field>
        <field name="model">board.board</field>
        <field name="arch" type="xml">
            <form string="Workshop">
                <board style="2-1">
                    <column>
                        <action name="%(lending_repair_action)d" string="Hours" view_mode="graph"/>
                    </column>
                    <column>
                        <action name="%(lending.lending_loan_action)d" string="Loans"
                                view_mode="list"/>
                    </column>
                </board>
            </form>
        </field>
    </record>

    <record id="workshop_board_action" model="ir.actions.act_window">
        <field name="name">Workshop</field>
        <field name="res_model">board.board</field>
        <field name="view_mode">form</field>
        <field name="view_id" ref="workshop_board_view_form"/>
    </record>

    <menuitem id="workshop_board_menu" parent="lending.lending_menu_root" sequence="40"
              action="workshop_board_action" groups="lending.lending_group_manager"/>
</odoo>
