:- module(morph, [analyse/3, synthesise/3, transliterate/2, batch/1]).
:- encoding(utf8).

/** <module> Analysis and synthesis by the decision lists in lists/

    ?- analyse(слатка, 'Afpfs-n', Lemma).
    ?- synthesise(сладок, 'Afpns-n', Form).
*/

:- use_module(lists/letters).

%!  analyse(+Form, ?Tag, ?Lemma) is nondet.
%!  synthesise(+Lemma, ?Tag, ?Form) is nondet.
%
%   One answer for each Tag whose decision list covers the word.

analyse(Form, Tag, Lemma) :-
    decide(analysis, Tag, Form, Lemma).

synthesise(Lemma, Tag, Form) :-
    decide(synthesis, Tag, Lemma, Form).

decide(Direction, Tag, Input, Output) :-
    load_lists(Direction),
    atom_chars(Input, A),
    Direction:decision_list(Tag, Predicate, _),
    call(Direction:Predicate, A, B),    % B is unbound, or a later clause could accept it
    atom_chars(Answer, B),
    Output = Answer.

%   Each direction is loaded when it is first used.

load_lists(Direction) :-
    current_predicate(Direction:decision_list/3),
    !.
load_lists(Direction) :-
    module_property(morph, file(Driver)),
    absolute_file_name(lists/Direction, File,
                       [relative_to(Driver), file_type(prolog), access(read)]),
    use_module(File, []),
    forall(Direction:decision_list(Tag, Predicate, Size),
           complete(Direction:Predicate, Size, Tag)).

complete(Module:Predicate, Size, Tag) :-
    functor(Head, Predicate, 2),
    (   predicate_property(Module:Head, number_of_clauses(Size))
    ->  true
    ;   existence_error(complete_decision_list, Tag)
    ).

%!  transliterate(+Word, ?Other) is semidet.
%
%   Other is Word with Cyrillic and Latin letters exchanged, in either direction.

transliterate(Word, Other) :-
    atom_chars(Word, Letters),
    maplist(exchange, Letters, Others),
    atom_chars(Answer, Others),
    Other = Answer.

exchange(Letter, Other) :- latin(Letter, Other), !.
exchange(Letter, Other) :- latin(Other, Letter), !.
exchange(Letter, Letter).

%!  batch(+Direction) is det.
%
%   Read `word<TAB>tag` lines from standard input and write each again with a tab and its
%   answer, or `_`. Both streams are UTF-8 in any locale. Direction is `analysis` or `synthesis`.

batch(Direction) :-
    must_be(oneof([analysis, synthesis]), Direction),
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    prompt(_, ''),
    repeat,
    read_line_to_codes(user_input, Line),
    (   Line == end_of_file
    ->  !
    ;   answer(Direction, Line, Output),
        format("~s\t~w~n", [Line, Output]),
        fail
    ).

answer(Direction, Line, Output) :-
    append(Word, [0'\t|TagCodes], Line),
    atom_codes(Tag, TagCodes),
    atom_codes(Input, Word),
    decide(Direction, Tag, Input, Output),
    !.
answer(_, _, '_').
