<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="lending_menu_root" name="Lending"/>
    <menuitem id="lending_item_menu" parent="lending_menu_root" action="lending_item_action"/>
    <menuitem id="lending_loan_menu" parent="lending_menu_root" action="lending_loan_action"/>

    <menuitem id="lending_menu_config" parent="lending_menu_root" name="Configuration"
              sequence="90" groups="lending_group_manager"/>
    <menuitem id="lending_category_menu" parent="lending_menu_config"
              action="lending_category_action"/>
    <menuitem id="lending_tag_menu" parent="lending_menu_config" action="lending_tag_action"/>
</odoo>
