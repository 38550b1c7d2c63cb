from datetime import date

from freezegun import freeze_time

from odoo.exceptions import UserError
from odoo.tests import Form, tagged

from .common import LendingCase


# Form needs the module "web", which may be installed after this one.
@tagged("post_install", "-at_install")
class TestLoan(LendingCase):
    @freeze_time("2024-03-10 12:00")
    def test_check_out_sets_the_dates(self):
        self.loan.action_check_out()
        self.assertEqual(self.loan.date_out, date(2024, 3, 10))
        self.assertEqual(self.loan.date_due, date(2024, 3, 13))

    def test_an_item_is_lent_to_one_borrower_at_a_time(self):
        second = self.loan.copy()
        self.loan.action_check_out()
        with self.assertRaisesRegex(UserError, "Saw is already on loan"):
            second.action_check_out()
        self.loan.action_check_in()
        second.action_check_out()
        self.assertEqual(second.state, "out")

    def test_one_call_cannot_lend_an_item_twice(self):
        with self.assertRaisesRegex(UserError, "Saw is already on loan"):
            (self.loan | self.loan.copy()).action_check_out()

    def test_a_cancelled_loan_is_final(self):
        self.loan.action_cancel()
        for button in ("check_out", "check_in", "cancel", "report_lost"):
            with self.subTest(button), self.assertRaisesRegex(UserError, "Only a"):
                getattr(self.loan, f"action_{button}")()

    def test_a_duplicate_is_a_new_reservation(self):
        self.loan.action_check_out()
        self.assertRecordValues(self.loan.with_user(self.manager).copy(), [{
            "item_id": self.saw.id,
            "borrower_id": self.borrower.id,
            "clerk_id": self.manager.id,
            "date_due": False,
            "state": "reserved",
        }])

    def test_a_loan_can_be_added_from_the_item(self):
        with Form(self.saw.with_user(self.manager)) as item, item.loan_ids.new() as line:
            line.borrower_id = self.borrower
        self.assertEqual(len(self.saw.loan_ids), 2)
