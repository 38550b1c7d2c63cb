from odoo.exceptions import AccessError
from odoo.tests import new_test_user, tagged

from .common import LendingCase


# Odoo deletes the access lines that you removed only at the end of an update.
@tagged("post_install", "-at_install")
class TestAccess(LendingCase):
    def test_a_clerk_changes_only_their_own_loans(self):
        colleague = new_test_user(self.env, "test_colleague", "lending.lending_group_clerk")
        with self.assertRaises(AccessError):
            self.loan.with_user(colleague).action_cancel()
        self.loan.with_user(self.manager).clerk_id = False
        self.loan.with_user(colleague).action_cancel()
        self.assertEqual(self.loan.state, "cancelled")

    def test_nobody_deletes_a_loan(self):
        with self.assertRaises(AccessError):
            self.loan.with_user(self.manager).unlink()

    def test_a_clerk_cannot_edit_an_item_or_read_its_price(self):
        saw = self.saw.with_user(self.clerk)
        with self.assertRaises(AccessError):
            saw.name = "Jigsaw"
        with self.assertRaises(AccessError):
            saw.read(["purchase_price"])

    def test_a_clerk_can_report_their_own_loan_lost(self):
        self.loan.action_check_out()
        self.loan.action_report_lost()
        self.assertEqual(self.loan.state, "lost")
        self.assertFalse(self.saw.active)

    def test_a_refused_report_leaves_the_item_alone(self):
        self.loan.action_check_out()
        self.loan.sudo().clerk_id = self.manager
        # Unlike assertRaises in Odoo, assertRaisesRegex rolls nothing back.
        with self.assertRaisesRegex(AccessError, "lending.loan"):
            self.loan.action_report_lost()
        self.assertTrue(self.saw.active)

    def test_another_company_is_hidden(self):
        self.saw.company_id = self.env["res.company"].create({"name": "Test Branch"})
        env = self.env(user=self.manager)
        self.assertNotIn(self.saw, env["lending.item"].search([]))
        self.assertNotIn(self.loan, env["lending.loan"].search([]))

    def test_the_app_is_hidden_from_other_employees(self):
        menu = self.env.ref("lending.lending_menu_root")
        employee = new_test_user(self.env, "test_employee")
        self.assertIn(menu, menu.with_user(self.clerk).search([]))
        self.assertNotIn(menu, menu.with_user(employee).search([]))
