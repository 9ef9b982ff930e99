<?php
// Keeps WordPress itself from calling other hosts, so that any such request in a test is the plugin's.
add_filter( 'pre_http_request', fn() => new WP_Error( 'no_network', 'The test site has no network.' ) );
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
add_action( 'admin_init', fn() => remove_action( 'admin_print_scripts', 'print_emoji_detection_script' ) );
