//! What SWI-Prolog has and we do not. A call to one of these is named, where a missing predicate would just fail.

use crate::message::{Message, msg};

/// Each feature has a name in the catalogue: `feature-files` and so on.
const FEATURES: &[(&str, &str)] = &[
    (
        "files",
        "open/3 open/4 close/1 close/2 see/1 seen/0 seeing/1 tell/1 told/0 telling/1 append/1 consult/1 reconsult/1 \
         ensure_loaded/1 load_files/2 use_module/1 use_module/2 make/0 edit/1 exists_file/1 exists_directory/1 delete_file/1 \
         absolute_file_name/2 absolute_file_name/3 working_directory/2 set_input/1 set_output/1 set_stream/2 \
         stream_property/2 set_stream_position/2 at_end_of_stream/0 at_end_of_stream/1 write_term/3 print/2 \
         get_char/2 peek_char/2 put_char/2 get_code/2 peek_code/2 put_code/2 get_byte/1 get_byte/2 peek_byte/1 peek_byte/2 \
         put_byte/1 put_byte/2 get0/2 get/2 put/2 read_string/3 read_string/5 read_stream_to_codes/2 read_file_to_codes/3 \
         read_file_to_string/3 read_file_to_terms/3 csv_read_file/2 csv_read_file/3 portray_clause/2 write_canonical/2 \
         with_output_to/2 open_string/2 phrase_from_file/2 readln/1 prompt/2 prompt1/1",
    ),
    (
        "constraints",
        "#=/2 #\\=/2 #</2 #>/2 #=</2 #>=/2 in/2 ins/2 label/1 labeling/2 all_different/1 all_distinct/1 indomain/1 \
         tuples_in/2 global_cardinality/2 scalar_product/4 fd_dom/2 fd_domain/3 fd_labeling/1 fd_all_different/1 {}/1",
    ),
    ("tabling", "table/1 abolish_all_tables/0 tnot/1"),
    (
        "coroutines",
        "freeze/2 frozen/2 when/2 put_attr/3 get_attr/3 del_attr/2 attvar/1 copy_term/3 copy_term_nat/2 call_residue_vars/2 unifiable/3",
    ),
    (
        "system",
        "shell/0 shell/1 shell/2 sleep/1 get_time/1 statistics/0 statistics/2 getenv/2 garbage_collect/0 thread_create/3 thread_join/2 call_with_time_limit/2 format_time/3 stamp_date_time/3 abort/0 set_random/1",
    ),
    (
        "debugger",
        "spy/1 nospy/1 leash/1 debug/0 debug/1 debug/3 gtrace/0 guitracer/0 run_tests/0 run_tests/1 print_message/2 print_message_lines/3 help/1 apropos/1",
    ),
    (
        "mutation",
        "setarg/3 nb_setarg/3 b_setval/2 b_getval/2 nb_delete/1 recorda/2 recorda/3 recordz/2 recordz/3 recorded/2 recorded/3 erase/1 assert/2 asserta/2 assertz/2 clause/3",
    ),
    (
        "other",
        "setup_call_cleanup/3 call_cleanup/2 call_with_depth_limit/3 call_with_inference_limit/3 call_nth/2 limit/2 offset/2 \
         distinct/1 distinct/2 order_by/2 findnsols/4 aggregate/4 aggregate_all/4 \
         expand_term/2 dcg_translate_rule/2 term_hash/2 sub_term/2 sub_var/2 mapargs/3 \
         rational/1 rational/3 is_dict/1 get_dict/3 put_dict/3 put_dict/4 char_conversion/2 current_char_conversion/2 \
         normalize_space/2 sformat/3 sub_atom_icasechk/3 read_term_from_atom/3 term_string/3 text_concat/3 numbervars/4 \
         current_atom/1 current_functor/2 nth_integer_root_and_remainder/4 is_of_type/2 permission_error/3 print_term/2 \
         maplist/6 maplist/7 foldl/7 scanl/5 scanl/6 randseq/3 randset/3 maybe/0 \
         ord_union/4 ord_intersect/2 ord_intersect/3 ord_intersection/2 ord_symdiff/3 ord_selectchk/3 \
         empty_assoc/1 get_assoc/3 put_assoc/4 del_assoc/4 gen_assoc/3 list_to_assoc/2 assoc_to_list/2 assoc_to_keys/2 \
         assoc_to_values/2 max_assoc/3 min_assoc/3 rb_empty/1 rb_new/1 rb_insert/4 rb_lookup/3 empty_heap/1 add_to_heap/4 \
         get_from_heap/4 list_to_heap/2 vertices_edges_to_ugraph/3 top_sort/2 transitive_closure/2 call/9 call/10 \
         nb_current/2 ansi_format/3 atomics_to_string/2 to_lower/2 blanks/2 blank/2 whites/2 eos/2 integer/3 number/3 \
         digits/3 digit/3 string/3 string_without/4 nonblanks/3 remainder/3",
    ),
];

pub fn feature(name: &str, arity: u32) -> Option<&'static str> {
    thread_local! {
        static BY_INDICATOR: rustc_hash::FxHashMap<&'static str, &'static str> =
            FEATURES.iter().flat_map(|(feature, all)| all.split(' ').map(move |indicator| (indicator, *feature))).collect();
    }
    BY_INDICATOR.with(|features| features.get(format!("{name}/{arity}").as_str()).copied())
}

pub fn message(name: &str, arity: u32) -> Option<Message> {
    feature(name, arity).map(|feature| {
        msg!("unsupported", name = format!("{name}/{arity}"), feature = Message::choice("feature", feature))
    })
}

#[cfg(test)]
pub fn indicators() -> impl Iterator<Item = &'static str> {
    FEATURES.iter().flat_map(|(_, all)| all.split(' '))
}
