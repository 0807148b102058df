"""A draft's name, reason and reviewer's comment, and an index for finding receipts by their hash."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    for name in ("name", "reason", "sent_back_by", "sent_back_comment"):
        op.add_column("drafts", sa.Column(name, sa.Text))
    op.create_index("pulls_by_hash", "pulls", ["response_hash"])
