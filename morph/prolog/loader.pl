:- module(morph_loader, [load/3, place/2, fault/2]).

/** <module> Reading a program from text

Python reads the files, so that neither their names nor the locale play a part. Each program goes
into modules of its own, whatever it calls them, and the first fault ends the load.

A source is source(Number, Path, Text), where Path is a list such as [lists, 'analysis.pl'].
A place is [Number, Line, From, To], where From and To count the characters of Text.
*/

:- dynamic place/2.     % place(ClauseReference, Place)
:- dynamic called/4.    % called(Name, Arity, Module, Place): the first call of each predicate
:- dynamic loaded/2.    % loaded(Path, Module)

%!  load(+Module, +Path, +Sources) is det.
%
%   Load the source at Path into Module, with those of the others that it asks for.

load(Module, Path, Sources) :-
    retractall(called(_, _, _, _)),
    retractall(loaded(_, _)),
    read_source(Module, Path, Sources),
    forall(called(Name, Arity, Caller, Place), must_exist(Caller, Name, Arity, Place)).

%!  fault(+Place, +Error)
%
%   Give up, with SWI-Prolog's own words for Error.

fault(_, fault(Place, Message)) :-
    !,
    throw(fault(Place, Message)).
fault(Place, Error) :-
    message(Error, Message),
    throw(fault(Place, Message)).

message(Message, Message) :-
    string(Message),
    !.
message(error(existence_error(procedure, Procedure), _), Message) :-
    !,
    strip_module(Procedure, _, Indicator),
    format(string(Message), "unknown predicate ~w", [Indicator]).
message(error(resource_error(_), _), "the clause ran out of memory") :-
    !.
message(error(Formal, _), Message) :-
    !,
    message_to_string(error(Formal, _), Message).
message(Ball, Message) :-
    format(string(Message), "uncaught exception ~q", [Ball]).

read_source(Module, Path, Sources) :-
    memberchk(source(Number, Path, Text), Sources),
    assertz(loaded(Path, Module)),
    setup_call_cleanup(open_string(Text, Stream),
                       read_terms(Stream, Number, in(Module, Path, Sources)),
                       close(Stream)).

read_terms(Stream, Number, In) :-
    In = in(Module, _, _),
    repeat,
    next_term(Stream, Number, Module, Term, Place),
    (   Term == end_of_file
    ->  !
    ;   catch(add(Term, Place, In), Error, fault(Place, Error)),
        fail
    ).

next_term(Stream, Number, Module, Term, [Number, Line, From, To]) :-
    catch(read_term(Stream, Term, [module(Module), term_position(Start)]),
          error(syntax_error(What), stream(_, Where, _, _)),
          syntax_fault(What, Where, Stream, Number)),
    stream_position_data(line_count, Start, Line),
    stream_position_data(char_count, Start, From),
    character_count(Stream, To).

syntax_fault(What, Where, Stream, Number) :-
    (   Where > 0
    ->  Line = Where
    ;   line_count(Stream, Line)
    ),
    fault([Number, Line, 0, 0], error(syntax_error(What), _)).

add(Term, _, _) :-
    var(Term),
    !,
    instantiation_error(Term).
add((:- Directive), Place, In) :-
    !,
    (   directive(Directive, In)
    ->  true
    ;   fault(Place, "the directive failed")
    ).
add((Head --> Body), Place, In) :-
    !,
    dcg_translate_rule((Head --> Body), Clause),
    add(Clause, Place, In).
add(Clause, Place, in(Module, _, _)) :-
    assertz(Module:Clause, Reference),
    assertz(place(Reference, Place)),
    (   Clause = (_ :- Body)
    ->  note_calls(Body, Module, Place)
    ;   true
    ).

directive(module(_, _), _) :- !.
directive(encoding(_), _) :- !.
directive(style_check(_), _) :- !.
%   Older exports have this above every list, where it would wipe out a clause put before it.
directive(redefine_system_predicate(Head), _) :-
    functor(Head, Name, Arity),
    \+ current_predicate(system:Name/Arity),
    !.
directive(Directive, in(Module, From, Sources)) :-
    Directive =.. [Verb, File|_],
    memberchk(Verb, [use_module, ensure_loaded, consult, include]),
    resolved(File, From, Path),
    memberchk(source(_, Path, _), Sources),
    !,
    load_part(Verb, Module, Path, Sources).
directive(Goal, in(Module, _, _)) :-
    call(Module:Goal).

%   A module of the folder gets a module here too, and the file that loads it inherits from it.

load_part(use_module, Module, Path, Sources) :-
    !,
    (   loaded(Path, Part)
    ->  true
    ;   atomic_list_concat([Module|Path], /, Part),
        read_source(Part, Path, Sources)
    ),
    add_import_module(Module, Part, start).
load_part(_, Module, Path, Sources) :-
    (   loaded(Path, Module)
    ->  true
    ;   read_source(Module, Path, Sources)
    ).

%!  resolved(+File, +From, -Path) is multi.
%
%   Path is what File may mean in the source at From: as it is written, or with `.pl`.

resolved(File, From, Path) :-
    member(Extension, ['', '.pl']),
    format(atom(Name), "~w~w", [File, Extension]),
    atomic_list_concat(Steps, /, Name),
    reverse(From, [_|Folder]),
    foldl(step, Steps, Folder, Backwards),
    reverse(Backwards, Path).

step('.', Folder, Folder) :- !.
step('..', [_|Folder], Folder) :- !.
step(Name, Folder, [Name|Folder]).

%   A misspelt predicate is reported at once, and not only when some word reaches it.

note_calls(Goal, _, _) :-
    ( var(Goal) ; Goal == ! ; Goal = _:_ ),
    !.
note_calls(Goal, Module, Place) :-
    control(Goal, First, Second),
    !,
    note_calls(First, Module, Place),
    note_calls(Second, Module, Place).
note_calls(Goal, Module, Place) :-
    functor(Goal, Name, Arity),
    (   called(Name, Arity, Module, _)
    ->  true
    ;   assertz(called(Name, Arity, Module, Place))
    ).

control((First, Second), First, Second).
control((First ; Second), First, Second).
control((First -> Second), First, Second).
control((First *-> Second), First, Second).
control(\+ Goal, Goal, !).

must_exist(Module, Name, Arity, Place) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, visible)
    ->  true
    ;   fault(Place, error(existence_error(procedure, Name/Arity), _))
    ).
