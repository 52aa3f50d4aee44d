:- module(mate, [mate/6, after/3, monosyllabic/2]).

%!  mate(+A, ?B, +P1, +P2, +S1, +S2) is semidet.
%
%   A is P1+Stem+S1 and B is P2+Stem+S2, for a Stem of at least one letter.
%   Every argument is a list of letters.

mate(A, B, P1, P2, S1, S2) :-
    append(P1, [First|Rest], A),
    append(Stem, S1, Rest),
    append([First|Stem], S2, Tail),
    append(P2, Tail, B).

%!  after(+A, +Suffix, +Letters) is semidet.
%
%   In A, Suffix comes after one of Letters.

after(A, Suffix, Letters) :-
    append(_, [Letter|Suffix], A),
    memberchk(Letter, Letters).

%!  monosyllabic(+A, +Vowels) is semidet.
%
%   A has at most one of Vowels.

monosyllabic(A, Vowels) :-
    \+ ( append(_, [First|Rest], A),
         memberchk(First, Vowels),
         member(Second, Rest),
         memberchk(Second, Vowels)
       ).
