<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="page">&lt;!DOCTYPE html&gt;
        <html lang="en">
            <head>
                <title>Lending desk</title>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <script>var odoo = <t t-out="json.dumps(odoo_global)"/>;</script>
                <t t-call-assets="lending_kiosk.assets_kiosk"/>
            </head>
            <body/>
        </html>
    </template>
</odoo>
