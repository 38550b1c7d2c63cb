<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="lending_menu_root" name="Lending"/>
    <menuitem id="lending_item_menu" parent="lending_menu_root" action="lending_item_action"/>
</odoo>
