from calcs.models.criteria import Amendment, CriteriaSet
from calcs.models.design import Design, EditConflictError, Member

__all__ = ["Amendment", "CriteriaSet", "Design", "EditConflictError", "Member"]
