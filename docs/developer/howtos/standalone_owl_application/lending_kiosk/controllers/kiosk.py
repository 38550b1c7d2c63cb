from odoo import http
from odoo.http import request


class Kiosk(http.Controller):
    @http.route("/lending/kiosk", auth="public", website=True)
    def page(self):
        odoo_global = {
            "csrf_token": request.csrf_token(None),
            "debug": request.session.debug,
            "__session_info__": request.env["ir.http"].get_frontend_session_info(),
        }
        return request.render("lending_kiosk.page", {"odoo_global": odoo_global})

    @http.route("/lending/kiosk/items", type="json", auth="public")
    def items(self):
        # Visitors have no access to items. They choose neither the records nor the fields.
        domain = [("company_id", "=", request.env.company.id)]
        return request.env["lending.item"].sudo().search_read(domain, ["name", "is_out"])
