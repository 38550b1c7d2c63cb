from odoo.tests import Form, TransactionCase, new_test_user, tagged


# Form needs the module "web", which may be installed after this one.
@tagged("post_install", "-at_install")
class TestItem(TransactionCase):
    def test_an_employee_can_add_an_item(self):
        employee = new_test_user(self.env, "test_employee")
        form = Form(self.env["lending.item"].with_user(employee))
        form.name = "Ladder"
        self.assertRecordValues(form.save(), [{"name": "Ladder", "loan_days": 7}])

    def test_a_duplicate_has_no_asset_code(self):
        ladder = self.env["lending.item"].create({"name": "Ladder", "asset_code": "T-020"})
        self.assertRecordValues(ladder.copy(), [{"name": "Ladder", "asset_code": False}])
