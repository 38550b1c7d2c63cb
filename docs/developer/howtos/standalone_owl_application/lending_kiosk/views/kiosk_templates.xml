<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="page">&lt;!DOCTYPE html&gt;
        <html t-att-lang="request.env.lang.replace('_', '-')">
            <head>
                <meta charset="utf-8"/>
                <title>Lending desk</title>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <script>var odoo = <t t-out="json.dumps(odoo_global)"/>;</script>
                <t t-call-assets="lending_kiosk.assets_kiosk"/>
            </head>
            <body/>
        </html>
    </template>
</odoo>
