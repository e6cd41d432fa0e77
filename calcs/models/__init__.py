from calcs.models.design import Design, EditConflictError, Member

__all__ = ["Design", "EditConflictError", "Member"]
