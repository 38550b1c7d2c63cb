from datetime import date

from psycopg2.errors import CheckViolation

from odoo.exceptions import AccessError, ValidationError
from odoo.tests import Form, tagged
from odoo.tools import mute_logger

from odoo.addons.lending.tests.common import LendingCase


@tagged("post_install", "-at_install")
class TestRepair(LendingCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.repairer = cls.env["res.partner"].create({"name": "Fixit", "is_repairer": True})
        cls.repair = cls.env["lending.repair"].with_user(cls.manager).create({
            "name": "Blunt",
            "item_id": cls.saw.id,
            "date_start": "2024-03-10",
            "date_end": "2024-03-11",
            "hours_planned": 2,
        })

    def test_progress(self):
        self.repair.write({"repairer_ids": self.repairer.ids, "hours_spent": 1.5})
        self.assertEqual(self.repair.progress, 75)
        self.repair.hours_planned = 0
        self.assertEqual(self.repair.progress, 0)

    def test_hours_need_a_repairer(self):
        with self.assertRaises(ValidationError):
            self.repair.hours_spent = 1

    @mute_logger("odoo.sql_db")
    def test_the_end_cannot_precede_the_start(self):
        with self.assertRaises(CheckViolation):
            self.repair.date_end = "2024-03-09"

    def test_every_duplicate_gets_its_own_name(self):
        first = self.repair.copy()
        first.action_archive()
        self.assertEqual(first.name, "Blunt (copy)")
        self.assertEqual(self.repair.copy().name, "Blunt (copy) (copy)")

    def test_a_clerk_reports_a_fault_and_corrects_it(self):
        form = Form(self.env["lending.repair"].with_user(self.clerk))
        form.name = "Lose handle"
        form.item_id = self.saw
        repair = form.save()
        repair.name = "Loose handle"
        self.assertRecordValues(repair, [{"name": "Loose handle", "user_id": self.clerk.id}])

    def test_choosing_an_item_on_loan_warns(self):
        self.loan.action_check_out()
        draft = self.env["lending.repair"].new({"item_id": self.saw.id})
        self.assertEqual(draft._onchange_item_id()["warning"]["title"], "Item on loan")

    def test_only_a_manager_deletes_and_only_before_work_starts(self):
        with self.assertRaises(AccessError):
            self.repair.with_user(self.clerk).unlink()
        unstarted = self.repair.copy()
        self.repair.write({"repairer_ids": self.repairer.ids, "hours_spent": 1})
        with self.assertRaises(AccessError):
            self.repair.unlink()
        unstarted.unlink()
        self.assertEqual(self.saw.repair_ids, self.repair)

    def test_postpone_moves_both_dates(self):
        wizard = self.repair.env["lending.repair.postpone"].with_context(active_ids=self.repair.ids)
        Form(wizard).save().action_postpone()
        self.assertEqual(self.repair.date_start, date(2024, 3, 17))
        self.assertEqual(self.repair.date_end, date(2024, 3, 18))

    def test_the_job_sheet_names_the_work(self):
        self.repair.repairer_ids = self.repairer
        reports = self.env["ir.actions.report"]
        html, _type = reports._render_qweb_html("lending_repair.job_sheet", self.repair.ids)
        for text in ("Saw", "Blunt", "Fixit"):
            self.assertIn(text, html.decode())
