{
    "name": "Lending Repairs",
    "summary": "Plan the repair of lendable items",
    "version": "17.0.1.0.0",
    "category": "Services/Lending",
    "license": "Other OSI approved licence",
    "depends": ["lending", "board"],
    "data": [
        "security/ir.model.access.csv",
        "security/lending_repair_rules.xml",
        "views/lending_repair_views.xml",
        "views/lending_repair_planning_views.xml",
        "views/lending_item_views.xml",
        "views/res_partner_views.xml",
        "views/lending_repair_menus.xml",
        "views/board_views.xml",
        "wizard/lending_repair_postpone_views.xml",
        "report/lending_repair_reports.xml",
    ],
    "demo": [
        "demo/lending_repair_demo.xml",
    ],
}
