"""What a database holds while modules load into it: models and external IDs."""
from dataclasses import dataclass, field

# The parts of Odoo 17.0 that the examples use, by module: its models, then its external IDs.
# Odoo's source is not here, so this list is taken on trust, and so is any field of these models.
ODOO = {
    "base": (
        """ir.actions.act_window ir.actions.report ir.actions.server ir.default ir.http ir.model
        ir.model.access ir.model.fields ir.model.fields.selection ir.rule ir.ui.view res.company
        res.country res.groups res.partner res.users""",
        """field_res_partner__active group_multi_company group_portal group_public group_user
        model_res_partner user_admin view_partner_form""",
    ),
    "base_automation": ("base.automation", ""),
    "board": ("board.board", ""),
    # Odoo installs `web` in every database.
    "web": ("", "external_layout html_container"),
    "web_tour": ("", ""),
    "website": ("", ""),
}
AUTOMATIC_FIELDS = ("id", "create_date", "create_uid", "write_date", "write_uid")


@dataclass
class Model:
    module: str
    # Each field's comodel, which is None unless the field is relational.
    fields: dict = field(default_factory=lambda: dict.fromkeys(AUTOMATIC_FIELDS))
    methods: set = field(default_factory=set)


class Registry:
    def __init__(self):
        self.models = {}
        # What each external ID stands for, where that matters: a model's name or a view's arch.
        self.ids = {}
        self.accessible_models = set()
        self.problems = []
        self.module = self.file = None

    def report(self, message):
        self.problems.append(f"{self.module}/{self.file}: {message}")

    def install_from_odoo(self, module):
        models, ids = ODOO[module]
        self.models |= {name: Model(module) for name in models.split()}
        self.ids |= {f"{module}.{name}": None for name in ids.split()}

    def qualify(self, xml_id):
        return xml_id if "." in xml_id else f"{self.module}.{xml_id}"

    def define(self, xml_id, value=None):
        if self.qualify(xml_id).startswith(f"{self.module}."):
            self.ids[self.qualify(xml_id)] = value
        else:
            self.need_id(xml_id)

    def need_id(self, xml_id):
        if self.qualify(xml_id) not in self.ids:
            self.report(f"no external ID {xml_id}")
        return self.ids.get(self.qualify(xml_id))

    def need_model(self, name):
        if name not in self.models:
            self.report(f"no model {name}")

    def is_ours(self, model):
        return model in self.models and self.models[model].module not in ODOO

    def need_field(self, model, path):
        """Follows a dotted path from a model, and returns the comodel at its end."""
        for name in path.split("."):
            if not self.is_ours(model):
                return None
            if name not in self.models[model].fields:
                self.report(f"no field {name} on {model}")
            model = self.models[model].fields.get(name)
        return model

    def need_public_method(self, model, name):
        if self.is_ours(model) and (name[0] == "_" or name not in self.models[model].methods):
            self.report(f"no public method {name} on {model}")
