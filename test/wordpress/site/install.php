<?php
// Fills a new site's database. It has an `administrator` and an `author`, whose passwords are their names.
define( 'WP_INSTALLING', true );
$_SERVER['HTTP_HOST'] = '127.0.0.1';
require __DIR__ . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install( 'A test blog', 'administrator', 'administrator@example.invalid', false, '', 'administrator' );
wp_insert_user( array( 'user_login' => 'author', 'user_pass' => 'author', 'role' => 'author' ) );
foreach ( get_users() as $user ) {
	$preferences = array( 'core/edit-post' => array( 'welcomeGuide' => false ), '_modified' => gmdate( 'c' ) );
	update_user_meta( $user->ID, 'wp_persisted_preferences', $preferences );
}
// Under a post's own path, a wrongly relative address fails.
$wp_rewrite->set_permalink_structure( '/%postname%/' );
delete_option( 'rewrite_rules' );
