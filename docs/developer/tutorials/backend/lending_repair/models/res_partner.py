from odoo import fields, models


class ResPartner(models.Model):
    _inherit = "res.partner"

    is_repairer = fields.Boolean(string="Repairs Equipment")
