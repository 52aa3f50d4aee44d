:- module(morph_engine, []).

/** <module> The Prolog side of PrologEngine

Words travel as lists of code points and answers as one ASCII string, so no word is ever read as
Prolog text and the locale plays no part.
*/

%!  load(+Module, +Predicate, +Size, +Text) is semidet.
%
%   Load one decision list into Module, if that is new. Fails unless all Size clauses arrived.

load(Module, Predicate, Size, Text) :-
    (   current_module(Module)
    ->  true
    ;   module_property(mate, exports(Background)),
        forall(member(Name, Background), Module:import(mate:Name)),
        setup_call_cleanup(open_string(Text, Stream),
                           load_files(Module:Module, [stream(Stream)]),
                           close(Stream))
    ),
    functor(Head, Predicate, 2),
    predicate_property(Module:Head, number_of_clauses(Size)).

%!  run(+List, +Words, -Json) is det.
%
%   Json is an array with the code points of each word's output, or null.

run(List, Words, Json) :-
    maplist(decide(List), Words, Outputs),
    format(string(Json), "~w", [Outputs]).

decide(List, Word, Output) :-
    maplist(letter, Word, A),
    call(List, A, B),
    !,
    maplist(code, B, Output).
decide(_, _, null).

%   No atom can hold a lone surrogate, so it stays a number.

letter(Code, Code) :- between(0xD800, 0xDFFF, Code), !.
letter(Code, Letter) :- char_code(Letter, Code).

code(Code, Code) :- integer(Code), !.
code(Letter, Code) :- char_code(Letter, Code).
