{
    "name": "Lending",
    "summary": "Lend equipment and know who has it",
    "version": "17.0.1.1.0",
    "category": "Services/Lending",
    "license": "Other OSI approved licence",
    "application": True,
    "depends": ["base"],
    "data": [
        "security/lending_groups.xml",
        "security/ir.model.access.csv",
        "security/lending_rules.xml",
        "data/lending.category.csv",
        "data/lending_tag_data.xml",
        "views/lending_category_views.xml",
        "views/lending_tag_views.xml",
        "views/lending_loan_views.xml",
        "views/lending_item_views.xml",
        "views/lending_menus.xml",
    ],
    "demo": [
        "demo/lending_demo.xml",
    ],
}
