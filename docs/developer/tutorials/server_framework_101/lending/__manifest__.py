{
    "name": "Lending",
    "summary": "Lend equipment and know who has it",
    "version": "17.0.1.0.0",
    "category": "Services/Lending",
    "license": "Other OSI approved licence",
    "application": True,
    "depends": ["base"],
    "data": [
        "security/ir.model.access.csv",
        "views/lending_item_views.xml",
        "views/lending_menus.xml",
    ],
}
