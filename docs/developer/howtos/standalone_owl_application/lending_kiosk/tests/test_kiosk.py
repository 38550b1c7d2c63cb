from odoo.tests import HttpCase, tagged


@tagged("post_install", "-at_install")
class TestKiosk(HttpCase):
    def test_the_page_names_a_language_that_odoo_has(self):
        response = self.url_open("/lending/kiosk", timeout=120)
        self.assertEqual(response.status_code, 200)
        self.assertIn('<html lang="en-US"', response.text)

    def test_visitors_get_only_the_name_and_availability(self):
        saw = self.env["lending.item"].create({"name": "Saw", "purchase_price": 80})
        items = self.make_jsonrpc_request("/lending/kiosk/items", {})
        self.assertIn({"id": saw.id, "name": "Saw", "is_out": False}, items)

    def test_another_company_is_left_out(self):
        branch = self.env["res.company"].create({"name": "Test Branch"})
        saw = self.env["lending.item"].create({"name": "Saw", "company_id": branch.id})
        items = self.make_jsonrpc_request("/lending/kiosk/items", {})
        self.assertNotIn(saw.id, [item["id"] for item in items])
