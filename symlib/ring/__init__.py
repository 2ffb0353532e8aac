"""The ring of symmetric functions, and its bases. `symlib` exports what is public here."""

from .bases.forgotten import forgotten as forgotten
from .bases.monomial import aug as aug
from .bases.monomial import m as m
from .bases.multiplicative import e as e
from .bases.multiplicative import h as h
from .bases.multiplicative import p as p
from .bases.schur import s as s
from .functions import BASES as BASES
from .functions import Basis as Basis
from .functions import SymmetricFunction as SymmetricFunction
from .functions import build as build
from .functions import check_basis as check_basis
