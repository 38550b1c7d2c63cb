from datetime import timedelta

from odoo import _, fields, models
from odoo.exceptions import UserError


class LendingLoan(models.Model):
    _name = "lending.loan"
    _description = "Loan"
    _rec_name = "item_id"
    _order = "id desc"

    item_id = fields.Many2one("lending.item", required=True, ondelete="restrict")
    borrower_id = fields.Many2one("res.partner", required=True, ondelete="restrict")
    clerk_id = fields.Many2one("res.users", default=lambda self: self.env.user, copy=False)
    date_out = fields.Date(string="Lent On", copy=False)
    date_due = fields.Date(string="Due On", copy=False)
    state = fields.Selection(
        [
            ("reserved", "Reserved"),
            ("out", "Out"),
            ("returned", "Returned"),
            ("lost", "Lost"),
            ("cancelled", "Cancelled"),
        ],
        string="Status",
        required=True,
        copy=False,
        default="reserved",
    )

    def action_check_out(self):
        today = fields.Date.context_today(self)
        for loan in self:
            if loan.state != "reserved":
                raise UserError(_("Only a reserved loan can be checked out."))
            if loan.item_id.is_out:
                raise UserError(_("%s is already on loan.", loan.item_id.name))
            loan.write({
                "state": "out",
                "date_out": today,
                "date_due": today + timedelta(days=loan.item_id.loan_days),
            })
        return True

    def action_check_in(self):
        if any(loan.state != "out" for loan in self):
            raise UserError(_("Only a loan that is out can be checked in."))
        return self.write({"state": "returned"})

    def action_cancel(self):
        if any(loan.state != "reserved" for loan in self):
            raise UserError(_("Only a reserved loan can be cancelled."))
        return self.write({"state": "cancelled"})

    def action_report_lost(self):
        self.check_access_rights("write")
        self.check_access_rule("write")
        if any(loan.state != "out" for loan in self):
            raise UserError(_("Only a loan that is out can be reported lost."))
        self.item_id.check_access_rule("read")
        # Clerks cannot edit items, but a lost item must leave the catalogue.
        self.item_id.sudo().write({"active": False})
        return self.write({"state": "lost"})
