{
    "name": "Lending Wishes",
    "summary": "Collect suggestions for equipment to buy",
    "version": "17.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["base_automation", "web_tour", "website"],
    "data": [
        "models/wish.xml",
        "models/relations.xml",
        "models/computed.xml",
        "security/ir.model.access.csv",
        "actions/approve.xml",
        "views/wish_views.xml",
        "actions/automation.xml",
        "actions/website.xml",
    ],
    "assets": {
        "web.assets_backend": ["lending_wishes/static/src/tour.js"],
    },
}
