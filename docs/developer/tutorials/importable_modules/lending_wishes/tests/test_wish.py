from odoo import Command
from odoo.exceptions import UserError
from odoo.tests import HttpCase, new_test_user, tagged


@tagged("post_install", "-at_install")
class TestWish(HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.voters = cls.env["res.partner"].create([
            {"name": name, "email": f"{name}@example.com"} for name in ("a", "b", "c")
        ])
        employee = new_test_user(cls.env, "test_employee")
        cls.wish = cls.env["x_lending.wish"].with_user(employee).create({
            "x_name": "Ladder",
            "x_requester_id": cls.voters[0].id,
            "x_vote_ids": [Command.create({"x_voter_id": voter.id}) for voter in cls.voters],
        })

    def approve(self):
        action = self.wish.env.ref("lending_wishes.action_approve")
        action.with_context(active_model=self.wish._name, active_ids=self.wish.ids).run()

    def test_a_new_wish(self):
        self.assertRecordValues(self.wish, [{"x_state": "open", "x_email": "a@example.com"}])

    def test_a_supporter_counts_once(self):
        self.wish.x_vote_ids = [Command.create({"x_voter_id": self.voters[0].id})]
        self.assertEqual(self.wish.x_vote_count, 3)

    def test_approval_needs_three_supporters(self):
        self.wish.x_vote_ids[0].unlink()
        with self.assertRaisesRegex(UserError, "Ladder needs three supporters"):
            self.approve()

    def test_an_archived_contact_loses_their_vote(self):
        self.voters[0].action_archive()
        self.assertEqual(self.wish.x_vote_ids.x_voter_id, self.voters[1:])

    def test_visitors_see_a_wish_once_it_is_approved(self):
        published = {"id": self.wish.id, "x_name": "Ladder", "x_vote_count": 3}
        self.assertNotIn(published, self.url_open("/website/action/wishes").json())
        self.approve()
        self.assertIn(published, self.url_open("/website/action/wishes").json())
