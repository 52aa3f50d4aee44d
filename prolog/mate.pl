:- module(mate, [mate/6]).

%!  mate(+A, ?B, +P1, +P2, +S1, +S2) is semidet.
%
%   A is P1+Stem+S1 and B is P2+Stem+S2, for a Stem of at least one letter.
%   Every argument is a list of letters.

mate(A, B, P1, P2, S1, S2) :-
    append(P1, [First|Rest], A),
    append(Stem, S1, Rest),
    append([First|Stem], S2, Tail),
    append(P2, Tail, B).
